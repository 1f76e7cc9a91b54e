using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using MultivarCorr.Cluster.Aggregating;
using MultivarCorr.Cluster.Messaging;
using MultivarCorr.Cluster.Recovery;
using MultivarCorr.Cluster.Settings;
using MultivarCorr.Cluster.Working;
using MultivarCorr.Storage.Connections;

namespace MultivarCorr.Cluster.Hosting;

/// <summary>What each of the two services is made of. Hosted services stop in the reverse of this order.</summary>
internal static class ServiceRegistration
{
    private const int WakeUpsAtOnce = 64;

    /// <summary>After a worker's grace: for handing jobs back, stopping the bus and flushing telemetry.</summary>
    private static readonly TimeSpan ShutdownMargin = TimeSpan.FromSeconds(15);

    /// <summary>A tally of 100 MB can take long to write; a server that has gone is found by keepalives.</summary>
    private static readonly TimeSpan AnswerTimeout = TimeSpan.FromMinutes(5);

    public static IServiceCollection AddWorker(this IServiceCollection services, ClusterSettings settings, int threads)
    {
        var broker = services.AddShared(settings);
        return services
            .AddSingleton(new WorkerIdentity(threads))
            .AddSingleton<ActiveJobs>()
            .AddSingleton<JobRunner>()
            .AddSingleton<JobIntake>()
            .AddService<Heartbeat>()
            .AddService<CountedAnnouncer>()
            .AddService<WorkerLifetime>()
            .AddBus<CountJobConsumer>(broker, broker.JobQueue, atOnce: 1);
    }

    public static IServiceCollection AddAggregator(this IServiceCollection services, ClusterSettings settings)
    {
        var broker = services.AddShared(settings);
        return services
            .AddBus<JobCountedConsumer>(broker, broker.CountedQueue, WakeUpsAtOnce)
            .AddSingleton<RunMerger>()
            .AddService<DispatchService>()
            .AddService<MergeService>()
            .AddService<LeaseExpiry>()
            .AddService<LostMessageRecovery>()
            .AddService<BacklogReporter>()
            .AddService<Housekeeping>();
    }

    private static BrokerAddress AddShared(this IServiceCollection services, ClusterSettings settings)
    {
        PostgresAddress.Parse(settings.Postgres);
        services
            .AddSingleton(settings)
            .AddSingleton(_ => new Database(settings.Postgres, AnswerTimeout, settings.StallTimeout))
            .AddService<SchemaGuard>()
            .AddService<RunCache>()
            .Configure<HostOptions>(host => host.ShutdownTimeout = settings.ShutdownGrace + ShutdownMargin)
            .AddHealthChecks().AddCheck<SchemaGuard>("postgres");
        return new BrokerAddress(settings);
    }

    private static IServiceCollection AddService<T>(this IServiceCollection services)
        where T : class, IHostedService => services.AddSingleton<T>().AddHostedService(provider => provider.GetRequiredService<T>());
}
