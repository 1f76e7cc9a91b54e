using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using MultivarCorr.Cluster.Messaging;
using MultivarCorr.Cluster.Observability;
using MultivarCorr.Storage.Connections;

namespace MultivarCorr.Cluster.Hosting;

/// <summary>Does one thing at an interval, or sooner when woken. No failure ends it, and a lasting one is logged once a minute.</summary>
/// <param name="interval">The pause between rounds.</param>
/// <param name="start">The first round waits for this.</param>
/// <param name="logger">The logger of the derived service.</param>
internal abstract class PeriodicService(TimeSpan interval, Task start, ILogger logger) : BackgroundService
{
    private const long ComplaintMilliseconds = 60_000;
    private readonly Signal woken = new();
    private long? complainedAt;

    protected ILogger Logger => logger;

    /// <summary>Whether the last round ended in a failure.</summary>
    protected bool IsFailing => complainedAt is not null;

    public void Wake() => woken.Raise();

    protected abstract Task RunOnceAsync(CancellationToken stopping);

    protected sealed override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        await start.WaitAsync(stoppingToken).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        while (!stoppingToken.IsCancellationRequested)
        {
            var next = woken.Next;
            try
            {
                await RunOnceAsync(stoppingToken);
                if (IsFailing)
                {
                    complainedAt = null;
                    logger.Recovered();
                }
            }
            catch (Exception exception)
            {
                // After a failure the whole interval passes, however often the service is woken.
                next = Task.Delay(interval, stoppingToken);
                Complain(exception, stoppingToken);
            }

            await next.WaitAsync(interval, stoppingToken).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    private void Complain(Exception exception, CancellationToken stopping)
    {
        if (stopping.IsCancellationRequested || Environment.TickCount64 - complainedAt < ComplaintMilliseconds)
        {
            return;
        }

        complainedAt = Environment.TickCount64;
        if (exception is DatabaseUnavailableException or BrokerUnavailableException)
        {
            logger.Outage(exception.Message);
        }
        else
        {
            logger.Unexpected(exception);
        }
    }
}
