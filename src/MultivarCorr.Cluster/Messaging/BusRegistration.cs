using System.Net.Security;
using System.Security.Authentication;
using MassTransit;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Diagnostics.HealthChecks;

namespace MultivarCorr.Cluster.Messaging;

/// <summary>The only place where a bus is made.</summary>
internal static class BusRegistration
{
    /// <summary>A bus that only sends.</summary>
    public static IServiceCollection AddBus(this IServiceCollection services, BrokerAddress address) => services.AddBus(address, _ => { }, (_, _) => { });

    /// <summary>A bus that also feeds one queue to a consumer, <paramref name="atOnce"/> deliveries at a time.</summary>
    public static IServiceCollection AddBus<TConsumer>(this IServiceCollection services, BrokerAddress address, string queue, int atOnce)
        where TConsumer : class, IConsumer => services.AddBus(
        address,
        bus => bus.AddConsumer<TConsumer>(),
        (context, rabbit) => rabbit.ReceiveEndpoint(queue, endpoint =>
        {
            endpoint.SetQuorumQueue();
            (endpoint.PrefetchCount, endpoint.ConcurrentMessageLimit) = (atOnce, atOnce);
            (endpoint.ConfigureConsumeTopology, endpoint.PublishFaults) = (false, false);

            // PostgreSQL knows which jobs are unfinished, so a message that cannot be used is logged and dropped.
            endpoint.DiscardFaultedMessages();
            endpoint.DiscardSkippedMessages();
            endpoint.ConfigureConsumer<TConsumer>(context);
        }));

    private static IServiceCollection AddBus(
        this IServiceCollection services,
        BrokerAddress address,
        Action<IBusRegistrationConfigurator> addConsumers,
        Action<IBusRegistrationContext, IRabbitMqBusFactoryConfigurator> addEndpoints) => services
        .AddSingleton(address)
        .AddSingleton<BrokerQueues>()
        .AddSingleton<MessageSender>()
        .AddSingleton<JobDispatcher>()
        .Configure<MassTransitHostOptions>(host => (host.ConsumerStopTimeout, host.StopTimeout) = (TimeSpan.FromSeconds(2), TimeSpan.FromSeconds(4)))
        .AddMassTransit(bus =>
        {
            bus.DisableUsageTelemetry();
            bus.ConfigureHealthCheckOptions(check => (check.Name, check.MinimalFailureStatus) = ("rabbitmq", HealthStatus.Unhealthy));
            addConsumers(bus);
            bus.UsingRabbitMq((context, rabbit) =>
            {
                var factory = address.Factory;
                rabbit.Host(factory.HostName, (ushort)factory.Endpoint.Port, factory.VirtualHost, "multivarcorr", host => Configure(host, address));
                addEndpoints(context, rabbit);
            });
        });

    private static void Configure(IRabbitMqHostConfigurator host, BrokerAddress address)
    {
        host.Username(address.Factory.UserName);
        host.Password(address.Factory.Password);
        host.Heartbeat(BrokerAddress.Heartbeat);
        host.RequestedConnectionTimeout(BrokerAddress.Timeout);
        if (address.Factory.Ssl.Enabled)
        {
            host.UseSsl(tls =>
            {
                // Left alone, MassTransit accepts a certificate that nobody vouches for.
                (tls.ServerName, tls.Protocol) = (address.Factory.HostName, SslProtocols.None);
                tls.EnforcePolicyErrors(SslPolicyErrors.RemoteCertificateChainErrors | SslPolicyErrors.RemoteCertificateNameMismatch | SslPolicyErrors.RemoteCertificateNotAvailable);
            });
        }
    }
}
