using RabbitMQ.Client;

namespace MultivarCorr.Cluster.Messaging;

/// <summary>What MassTransit does not offer: making the queues without consuming from them, and asking how long they are.</summary>
internal sealed class BrokerQueues(BrokerAddress address) : IAsyncDisposable
{
    private readonly SemaphoreSlim turn = new(1);
    private IConnection? connection;
    private IChannel? channel;

    /// <summary>Makes the job queue if it is missing, since a message sent before that is lost. Returns the messages that wait in it.</summary>
    /// <exception cref="BrokerUnavailableException">The broker does not answer.</exception>
    public async Task<long> DeclareJobQueueAsync(CancellationToken cancellation)
    {
        long waiting = 0;
        await address.WithinTimeoutAsync(async limit => waiting = await DeclareAsync(address.JobQueue, limit), cancellation);
        return waiting;
    }

    public async ValueTask DisposeAsync()
    {
        await DropConnectionAsync();
        turn.Dispose();
    }

    /// <summary>The same exchange, queue and binding as a receive endpoint makes.</summary>
    private async Task<long> DeclareAsync(string name, CancellationToken cancellation)
    {
        await turn.WaitAsync(cancellation);
        try
        {
            if (channel is not { IsOpen: true })
            {
                await DropConnectionAsync();
                connection = await address.Factory.CreateConnectionAsync("multivarcorr queues", cancellation);
                channel = await connection.CreateChannelAsync(cancellationToken: cancellation);
            }

            var quorum = new Dictionary<string, object?> { [Headers.XQueueType] = "quorum" };
            await channel.ExchangeDeclareAsync(name, ExchangeType.Fanout, durable: true, cancellationToken: cancellation);
            var queue = await channel.QueueDeclareAsync(name, durable: true, exclusive: false, autoDelete: false, quorum, cancellationToken: cancellation);
            await channel.QueueBindAsync(name, name, routingKey: "", cancellationToken: cancellation);
            return queue.MessageCount;
        }
        catch
        {
            channel = null;
            throw;
        }
        finally
        {
            turn.Release();
        }
    }

    private async Task DropConnectionAsync()
    {
        if (Interlocked.Exchange(ref connection, null) is { } old)
        {
            // Closing waits for the broker's answer, which a frozen broker never gives.
            await Task.WhenAny(old.DisposeAsync().AsTask(), Task.Delay(TimeSpan.FromSeconds(1)));
        }
    }
}
