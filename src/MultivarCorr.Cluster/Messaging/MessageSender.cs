using MassTransit;
using MultivarCorr.Storage.Jobs;

namespace MultivarCorr.Cluster.Messaging;

/// <summary>Sends messages and waits until the broker has confirmed them.</summary>
internal sealed class MessageSender(IBusControl bus, BrokerAddress address)
{
    /// <exception cref="BrokerUnavailableException">Some may not have been sent.</exception>
    public Task SendAsync(IEnumerable<CountJob> jobs, CancellationToken cancellation) => SendAsync(address.JobQueue, jobs, cancellation);

    /// <exception cref="BrokerUnavailableException">It may not have been sent.</exception>
    public Task AnnounceCountedAsync(JobId job, CancellationToken cancellation) => SendAsync(address.CountedQueue, [new JobCounted(job.Run, job.Number)], cancellation);

    /// <summary>For a process without a host, which would otherwise stop the bus.</summary>
    public Task CloseAsync() => bus.StopAsync();

    private Task SendAsync<T>(string queue, IEnumerable<T> messages, CancellationToken cancellation)
        where T : class => address.WithinTimeoutAsync(
        async limit =>
        {
            // An address of the form queue:name would declare a classic queue over the quorum one.
            var endpoint = await bus.GetSendEndpoint(new Uri($"exchange:{queue}"));
            await Task.WhenAll(messages.Select(message => endpoint.Send(message, limit)));
        },
        cancellation);
}
