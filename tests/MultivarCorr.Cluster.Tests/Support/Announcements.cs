namespace MultivarCorr.Cluster.Tests.Support;

internal static class Announcements
{
    /// <summary><c>dotnet test</c> hides a fixture's console, but shows diagnostic messages.</summary>
    public static void Say(string text) => TestContext.Current.SendDiagnosticMessage(text);
}
