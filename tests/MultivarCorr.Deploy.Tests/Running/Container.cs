namespace MultivarCorr.Deploy.Tests.Running;

/// <summary>What a Compose service or a pod asks of the product's image.</summary>
internal sealed record Container
{
    /// <summary>Empty for the image's own.</summary>
    public string[] Entrypoint { get; init; } = [];

    public string[] Arguments { get; init; } = [];

    public Dictionary<string, string> Variables { get; init; } = [];

    /// <summary>From a path in the container to a folder of this machine.</summary>
    public Dictionary<string, string> Mounts { get; init; } = [];

    public string WorkingFolder { get; init; } = "";

    /// <summary>Stands in for the port that it listens on.</summary>
    public int LoopbackPort { get; } = Server.FreePort();

    public int OwnPort => new Uri(Variables["ASPNETCORE_URLS"].Replace("+", "any", StringComparison.Ordinal)).Port;
}
