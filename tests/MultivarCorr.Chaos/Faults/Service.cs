using MultivarCorr.Testing.Servers;

namespace MultivarCorr.Chaos.Faults;

/// <summary>A service that is started again after each death, as an orchestrator would.</summary>
internal sealed class Service(Func<TetheredProcess> start)
{
    private TetheredProcess process = start();

    /// <summary>What went wrong with it by itself.</summary>
    public List<string> Complaints { get; } = [];

    public async Task RestartAsync(string signal, TimeSpan downtime)
    {
        CheckAlive();

        // A SIGTERM before the service has started ends it with the signal's code, which is as good.
        if (await process.StopAsync(signal) is { ExitCode: not (0 or 143) } ended && signal == "TERM")
        {
            Complaints.Add($"A service ended with {ended.ExitCode} on SIGTERM:\n{ended.Error}");
        }

        await Task.Delay(downtime);
        process = start();
    }

    public async Task FreezeAsync(TimeSpan time)
    {
        await process.SignalAsync("STOP");
        await Task.Delay(time);
        await process.SignalAsync("CONT");
    }

    public void CheckAlive()
    {
        if (process.HasExited)
        {
            Complaints.Add($"A service ended by itself:\n{process.Error}");
        }
    }
}
