using MultivarCorr.Core;

namespace MultivarCorr.Cli.Output;

/// <summary>Everything that a command says on standard error.</summary>
internal static class Messages
{
    public static void Info(string text) => Console.Error.WriteLine(text);

    public static void Notice(Notice notice) => Console.Error.WriteLine($"notice: {notice.Text}");

    public static void Error(string text) => Console.Error.WriteLine($"error: {text}");
}
