using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace MultivarCorr.Core.Kernels.Vectors;

/// <summary>The value is the number of bits.</summary>
internal enum VectorWidth
{
    Scalar = 32,
    Bits128 = 128,
    Bits256 = 256,
    Bits512 = 512,
}

internal static class Processor
{
    /// <summary>The widest that this processor runs well. Every narrower width runs too.</summary>
    public static VectorWidth Width { get; } =
        Vector512.IsHardwareAccelerated && Avx512BW.IsSupported ? VectorWidth.Bits512
        : Avx2.IsSupported ? VectorWidth.Bits256
        : Vector128.IsHardwareAccelerated ? VectorWidth.Bits128
        : VectorWidth.Scalar;
}
