using static System.FormattableString;

namespace MultivarCorr.Core.Preparation;

/// <summary>The checks on options that need no table, so that they can run before one is read.</summary>
internal static class OptionRules
{
    public static void Check(AnalysisOptions options)
    {
        InRange("--permutations", options.Permutations ?? 0, 0, Limits.Permutations);
        if (!Enum.IsDefined(options.Transform))
        {
            throw new InputException("--transform must be none, relative or rclr.");
        }

        if (options is not ScreenOptions screen)
        {
            return;
        }

        InRange("--order", screen.Order, Limits.MinOrder, Limits.ScreenOrder);
        InRange("--top", screen.Top, 1, Limits.Top);
        InRange("--min-prevalence", screen.MinPrevalence, 0, 1);
        InRange("--min-link", screen.MinLink, 0, 1);
        if (screen is { All: true, Permutations: > 0 })
        {
            throw new InputException("--all lists groups without shuffles; leave out --permutations, or use --top.");
        }
    }

    private static void InRange(string flag, double value, double least, double most)
    {
        if (!(value >= least && value <= most))
        {
            throw new InputException(Invariant($"{flag} must be from {least:N0} to {most:N0}, not {value}."));
        }
    }
}
