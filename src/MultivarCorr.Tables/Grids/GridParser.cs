using MultivarCorr.Core;
using MultivarCorr.Tables.Text;

namespace MultivarCorr.Tables.Grids;

/// <summary>Reads every row below a header into a <see cref="Grid"/>, in one pass.</summary>
internal sealed class GridParser
{
    /// <summary>So many digits and a power of ten are both exact doubles, and their quotient is the nearest double.</summary>
    private const int ExactDigits = 15;

    private readonly Header header;
    private readonly ReadOptions options;
    private readonly Func<string, bool>? keepsRow;
    private readonly FieldReader reader;
    private readonly int leastFields;
    private readonly double[] missingNumbers;
    private readonly double[] zeroNumbers;
    private CellParser parser;
    private bool pointIsDecimal;
    private int comments, hashedRows, swallowingRow;

    /// <summary><paramref name="keepsRow"/> chooses rows by their first cell; the others may hold anything.</summary>
    public GridParser(Header header, ReadOptions options, bool byRow, Func<string, bool>? keepsRow = null)
    {
        this.header = header;
        this.options = options;
        this.keepsRow = keepsRow;
        reader = header.OpenBody();
        parser = new CellParser(header.Source, options, options.Decimal);
        leastFields = Array.FindLastIndex(header.Names, name => name.Length > 0) + 1;
        missingNumbers = NumbersAmong(options.MissingWords);
        zeroNumbers = NumbersAmong(options.ZeroWords);
        Grid = new Grid(header, GridCapacity.Rows(header, leastFields, options.MaxCells, keepsRow), byRow);
        Parse(options.Decimal);
    }

    public Grid Grid { get; }

    private static ReadOnlySpan<double> PowersOfTen => [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    public void Parse(DecimalMark mark)
    {
        parser = new CellParser(header.Source, options, mark);
        pointIsDecimal = mark != DecimalMark.Comma;
        for (var column = 0; column < Grid.Width; column++)
        {
            Grid.Tallies[column] = new Tally();
        }

        Grid.Rows = comments = hashedRows = swallowingRow = 0;
        reader.Position = header.BodyOffset;
        var bytes = header.Source.Bytes;
        while (!reader.AtEnd)
        {
            // Only a row that starts with one of these bytes can be empty or a comment.
            var offset = reader.Position;
            if ((keepsRow is not null || bytes[offset] is <= (byte)',' or (byte)';' or 0xC2) && SkipsRow(offset))
            {
                continue;
            }

            ReadRow(offset);
        }

        if (Grid.Rows == 0)
        {
            throw new InputException($"The file is no table, or an empty one: there are no rows of data below {header.Source.Row(header.Offset)}.");
        }

        if (missingNumbers.Length + zeroNumbers.Length > 0)
        {
            ReplaceCodes();
        }
    }

    public void Report(Reading reading)
    {
        if (comments > 0)
        {
            reading.Guess("comments", $"Skipped {Phrases.Count(comments, "comment line")} below the header.");
        }

        if (hashedRows > 0 && hashedRows < Grid.Rows)
        {
            reading.Notice("commented_rows", $"Read {Phrases.Count(hashedRows, "full row")} starting with '#' as data; delete any that is meant as a comment.");
        }

        if (swallowingRow > 0)
        {
            reading.Guess("quoted_rows", $"Quotes in {header.Source.Row(swallowingRow)} enclose what looks like whole rows, which were read as one name; if they are rows, remove the quotes.");
        }
    }

    private static double[] NumbersAmong(IReadOnlyList<string> words)
    {
        double[] numbers = [];
        foreach (var word in words)
        {
            if (NumberSpelling.TryParse(System.Text.Encoding.UTF8.GetBytes(word), DecimalMark.Auto, out var number, out _))
            {
                numbers = [.. numbers, number];
            }
        }

        return numbers;
    }

    private bool SkipsRow(int offset)
    {
        var more = reader.Next();
        if (keepsRow is not null)
        {
            var kept = keepsRow(reader.Text);
            reader.Position = offset;
            if (!kept)
            {
                reader.SkipRow();
            }

            return !kept;
        }

        if (reader.Field is [(byte)'#', ..] && parser.Parse(reader) == CellKind.Word)
        {
            reader.Position = offset;
            var row = new RowShape(reader, parser);
            if (row.Count < leastFields || row.Extent > Grid.Width || row.Filled == 1 || (row.Numbers == 0 && row.Words == row.Filled && !row.LeadIsQuoted))
            {
                comments++;
                return true;
            }

            hashedRows += row.LeadIsQuoted ? 0 : 1;
        }
        else
        {
            for (; parser.Parse(reader) == CellKind.Blank; more = reader.Next())
            {
                if (!more)
                {
                    return true;
                }
            }
        }

        reader.Position = offset;
        return false;
    }

    private void ReadRow(int offset)
    {
        var grid = Grid;
        if (grid.Rows == grid.RowOffsets.Length)
        {
            // There is room for every row that has all its fields.
            throw Ragged(offset);
        }

        byte[] bytes = header.Source.Bytes;
        double[] values = grid.Values;
        int at = offset, column = 0, width = grid.Width, stride = grid.ColumnStride, cell = grid.Rows * grid.RowStride;
        var separator = (byte)header.Preview.Delimiter;
        var more = true;
        for (; more && column < width; column++, cell += stride)
        {
            // Nearly every cell is plain digits up to a delimiter; these are read here, and the rest by the general readers.
            int end = at, point = -1;
            long digits = 0;
            for (; (uint)end < (uint)bytes.Length; end++)
            {
                var digit = (uint)(bytes[end] - '0');
                if (digit <= 9)
                {
                    digits = digits * 10 + digit;
                }
                else if (bytes[end] == '.' && point < 0 && end > at && pointIsDecimal)
                {
                    point = end;
                }
                else
                {
                    break;
                }
            }

            if ((uint)(end - at - 1) < ExactDigits && end + 1 < bytes.Length
                && (bytes[end] == separator ? separator != ' ' || bytes[end + 1] > ' ' : bytes[end] == '\n' || (bytes[end] == '\r' && bytes[end + 1] == '\n')))
            {
                values[cell] = point < 0 ? digits : Fraction(digits, column, point - at, end - point - 1, bytes[at]);
                more = bytes[end] == separator;
                at = end + (bytes[end] == '\r' ? 2 : 1);
                continue;
            }

            reader.Position = at;
            more = reader.Next();
            values[cell] = ReadCell(grid.Tallies[column], offset);
            at = reader.Position;
        }

        reader.Position = at;
        if (more || column < width)
        {
            FinishUnevenRow(offset, column, more);
        }

        grid.RowOffsets[grid.Rows++] = offset;
    }

    private double Fraction(long digits, int column, int before, int after, byte first)
    {
        if (header.Source.Sheet is null)
        {
            Grid.Tallies[column].Marks |= after == 3 && before <= 3 && first != '0' ? Marks.UnsurePoint : Marks.DecimalPoint;
        }

        return digits / PowersOfTen[after];
    }

    private double ReadCell(Tally tally, int offset)
    {
        var kind = parser.Parse(reader);
        if (kind == CellKind.Word)
        {
            tally.Words++;
            swallowingRow = reader.Quoted && swallowingRow == 0 && EnclosesRows(reader.Field) ? offset : swallowingRow;
            return Cells.Word;
        }

        var value = kind == CellKind.Number ? parser.Value : kind == CellKind.Blank ? Cells.Blank : double.NaN;
        tally.Marks |= parser.Marks;
        if (!double.IsFinite(value))
        {
            tally.Add(value);
        }

        return value;
    }

    private bool EnclosesRows(ReadOnlySpan<byte> field)
    {
        long lines = 0, separators = 0;
        foreach (var letter in field)
        {
            lines += letter == '\n' ? 1 : 0;
            separators += letter == (byte)header.Preview.Delimiter ? 1 : 0;
        }

        return lines > 0 && Grid.Width > 2 && separators == lines * (Grid.Width - 1) && header.Source.Sheet is null;
    }

    /// <summary>A row may differ from the header only by empty fields that have no name.</summary>
    private void FinishUnevenRow(int offset, int column, bool more)
    {
        if (column < leastFields)
        {
            throw Ragged(offset);
        }

        for (; column < Grid.Width; column++)
        {
            Grid.Values[Grid.Rows * Grid.RowStride + column * Grid.ColumnStride] = Cells.Blank;
            Grid.Tallies[column].Blanks++;
        }

        while (more)
        {
            more = reader.Next();
            if (parser.Parse(reader) != CellKind.Blank)
            {
                throw Ragged(offset);
            }
        }
    }

    private InputException Ragged(int offset)
    {
        reader.Position = offset;
        var fields = new RowShape(reader, parser).Count;
        var cause = fields < leastFields && reader.AtEnd ? "the file may be cut short, or end with a note that should be deleted"
            : fields < leastFields ? "give each row every field, or set --delimiter or --header-row"
            : "quote any name or number that contains the delimiter, or set --delimiter or --header-row";
        return new InputException(
            $"{Phrases.Capital(header.Source.Row(offset))} has {Phrases.Count(fields, "field")} between {DelimiterSniffer.Describe(header.Preview.Delimiter)}, but the header in {header.Source.Row(header.Offset)} has {Phrases.Number(Grid.Width)}; {cause}.");
    }

    /// <summary>Codes such as −999 match by value, however they are spelled.</summary>
    private void ReplaceCodes()
    {
        for (var column = 0; column < Grid.Width; column++)
        {
            for (var row = 0; row < Grid.Rows; row++)
            {
                ref var cell = ref Grid.Values[row * Grid.RowStride + column * Grid.ColumnStride];
                var zero = Array.IndexOf(zeroNumbers, cell) >= 0;
                if (zero || Array.IndexOf(missingNumbers, cell) >= 0)
                {
                    Grid.Tallies[column].Infinite -= double.IsInfinity(cell) ? 1 : 0;
                    Grid.Tallies[column].Missing += zero ? 0 : 1;
                    cell = zero ? 0 : double.NaN;
                }
            }
        }
    }
}
