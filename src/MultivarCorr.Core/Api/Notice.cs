namespace MultivarCorr.Core;

/// <summary>Something a reader of the result should know.</summary>
/// <param name="Code">A stable snake_case name for programs.</param>
/// <param name="Text">A sentence for people, with the flag that acts on it.</param>
public sealed record Notice(string Code, string Text);
