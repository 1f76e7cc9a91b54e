using Microsoft.Extensions.DependencyInjection;
using MultivarCorr.Cluster.Messaging;
using MultivarCorr.Cluster.Settings;
using MultivarCorr.Storage.Connections;

namespace MultivarCorr.Cluster.Submitting;

/// <summary>The submitter's one use of the broker. The run is safe in PostgreSQL before, so nothing here can lose it.</summary>
internal static class FirstJobs
{
    private static readonly TimeSpan ClosingTimeout = TimeSpan.FromSeconds(2);

    /// <summary>Returns null, or why the jobs were not sent.</summary>
    public static async Task<string?> SendAsync(Database database, ClusterSettings settings, Guid run, CancellationToken cancellation)
    {
        if (string.IsNullOrWhiteSpace(settings.RabbitMq))
        {
            return $"{BrokerAddress.Setting} is not set.";
        }

        var provider = Services(database, settings).BuildServiceProvider();
        try
        {
            await provider.GetRequiredService<JobDispatcher>().DispatchAsync(run, cancellation);
            return null;
        }
        catch (Exception outage) when (outage is BrokerUnavailableException or DatabaseUnavailableException)
        {
            return outage.Message;
        }
        finally
        {
            await Task.WhenAny(CloseAsync(provider), Task.Delay(ClosingTimeout, CancellationToken.None));
        }
    }

    public static IServiceCollection Services(Database database, ClusterSettings settings) =>
        new ServiceCollection().AddSingleton(database).AddSingleton(settings).AddBus(new BrokerAddress(settings));

    private static async Task CloseAsync(ServiceProvider provider)
    {
        await provider.GetRequiredService<MessageSender>().CloseAsync();
        await provider.DisposeAsync();
    }
}
