using System.Runtime.InteropServices;

namespace MultivarCorr.Core.Kernels.Vectors;

/// <summary>A counter's buffers: aligned to cache lines, which managed arrays are not, and freed together.</summary>
internal sealed unsafe class Arena : IDisposable
{
    private const int CacheLine = 64;
    private readonly List<nint> blocks = [];

    /// <summary>Zeroed memory.</summary>
    public void* Allocate(long bytes)
    {
        var block = (nint)NativeMemory.AllocZeroed((nuint)(bytes + CacheLine));
        blocks.Add(block);
        return (void*)((block + CacheLine - 1) & -CacheLine);
    }

    public void Dispose()
    {
        foreach (var block in blocks)
        {
            NativeMemory.Free((void*)block);
        }

        blocks.Clear();
    }
}
