using System.Runtime.CompilerServices;
using System.Text;
using Npgsql;

namespace MultivarCorr.Storage.Connections;

/// <summary>A statement written as an interpolated string. Every value in it becomes a parameter, never text.</summary>
[InterpolatedStringHandler]
internal sealed class Sql(int literalLength, int formattedCount)
{
    private readonly StringBuilder text = new(literalLength);
    private readonly List<NpgsqlParameter> parameters = new(formattedCount);

    public void AppendLiteral(string literal) => text.Append(literal);

    public void AppendFormatted<T>(T value)
    {
        parameters.Add(new NpgsqlParameter<T> { TypedValue = value });
        text.Append('$').Append(parameters.Count);
    }

    public NpgsqlCommand ToCommand(NpgsqlConnection connection)
    {
        var command = new NpgsqlCommand(text.ToString(), connection);
        command.Parameters.AddRange(parameters.ToArray());
        return command;
    }
}
