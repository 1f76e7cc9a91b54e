using MultivarCorr.Core;

namespace MultivarCorr.Reports;

/// <summary>
/// Writes one result in one format. A screen's groups are handed in one by one, so that a single pass over them,
/// which with --all is the counting itself, feeds any number of writers.
/// </summary>
internal abstract class ResultWriter
{
    /// <summary>False once further groups would change nothing.</summary>
    public virtual bool WantsMore => true;

    /// <summary>What the format had to change or leave out; known after <see cref="End"/>.</summary>
    public virtual Notice? Notice => null;

    public abstract void Add(GroupResult group);

    /// <summary>Writes what remains and flushes.</summary>
    public abstract void End();
}
