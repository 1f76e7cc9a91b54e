namespace MultivarCorr.Reports;

/// <summary>A terminal that text is written to.</summary>
/// <param name="Width">Its columns.</param>
/// <param name="Styled">Whether bold and colour are welcome.</param>
internal sealed record Terminal(int Width, bool Styled)
{
    public string Bold(string text) => Style("1", text);

    public string Red(string text) => Style("31", text);

    public string Yellow(string text) => Style("33", text);

    public string Cyan(string text) => Style("36", text);

    private string Style(string code, string text) => Styled ? $"\e[{code}m{text}\e[0m" : text;
}
