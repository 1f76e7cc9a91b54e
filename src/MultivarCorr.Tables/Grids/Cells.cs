namespace MultivarCorr.Tables.Grids;

/// <summary>Cells that hold no number are NaNs, told apart by their payload until it is settled what they mean.</summary>
internal static class Cells
{
    private const long BlankBits = 0x7FF8_0000_0000_0001;
    private const long WordBits = 0x7FF8_0000_0000_0002;

    public static double Blank => BitConverter.Int64BitsToDouble(BlankBits);

    public static double Word => BitConverter.Int64BitsToDouble(WordBits);

    public static bool IsBlank(double cell) => BitConverter.DoubleToInt64Bits(cell) == BlankBits;

    public static bool IsWord(double cell) => BitConverter.DoubleToInt64Bits(cell) == WordBits;
}
