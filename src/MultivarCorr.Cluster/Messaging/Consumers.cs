using MassTransit;
using MultivarCorr.Cluster.Aggregating;
using MultivarCorr.Cluster.Working;
using MultivarCorr.Storage.Jobs;

namespace MultivarCorr.Cluster.Messaging;

internal sealed class CountJobConsumer(JobIntake intake) : IConsumer<CountJob>
{
    public Task Consume(ConsumeContext<CountJob> context) =>
        intake.ReceiveAsync(new JobId(context.Message.RunId, context.Message.Job), context.Message.Alone, context.CancellationToken);
}

internal sealed class JobCountedConsumer(MergeService merging, DispatchService dispatching) : IConsumer<JobCounted>
{
    public Task Consume(ConsumeContext<JobCounted> context)
    {
        merging.Wake();
        dispatching.Wake();
        return Task.CompletedTask;
    }
}
