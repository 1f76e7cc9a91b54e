using System.Text.Json;
using MultivarCorr.Core;
using MultivarCorr.Core.Preparation;

namespace MultivarCorr.Cli.Output;

internal sealed class ResultOutput
{
    private readonly JsonSerializerOptions json = new() { PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower };

    /// <summary>Writes a result. <paramref name="samples"/> is called only by a format that plots them.</summary>
    public void Write(AnalysisResult result, Func<Analysis?> samples)
    {
        var node = JsonSerializer.SerializeToNode(result, result.GetType(), json)!;
        node["order"] = (result as ScreenResult)?.Options.Order;
        Console.Out.WriteLine(node.ToJsonString());
    }
}
