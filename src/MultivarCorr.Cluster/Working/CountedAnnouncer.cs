using System.Runtime.CompilerServices;
using Microsoft.Extensions.Logging;
using MultivarCorr.Cluster.Hosting;
using MultivarCorr.Cluster.Messaging;
using MultivarCorr.Cluster.Settings;
using MultivarCorr.Storage.Jobs;

namespace MultivarCorr.Cluster.Working;

/// <summary>Tells the aggregator of counted jobs. One message stands for all that ended meanwhile, and no job waits for the broker.</summary>
internal sealed class CountedAnnouncer(MessageSender sender, ClusterSettings settings, ILogger<CountedAnnouncer> logger)
    : PeriodicService(settings.PollInterval, Task.CompletedTask, logger)
{
    private StrongBox<JobId>? latest;

    public void Announce(JobId job)
    {
        Volatile.Write(ref latest, new StrongBox<JobId>(job));
        Wake();
    }

    protected override Task RunOnceAsync(CancellationToken stopping) =>
        Interlocked.Exchange(ref latest, null) is { } job ? sender.AnnounceCountedAsync(job.Value, stopping) : Task.CompletedTask;
}
