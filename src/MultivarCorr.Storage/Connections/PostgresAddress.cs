using System.Data.Common;
using MultivarCorr.Core;
using Npgsql;

namespace MultivarCorr.Storage.Connections;

/// <summary>Reads the PostgreSQL setting. No error repeats any of its text, since a password can stand anywhere in a broken one.</summary>
internal static class PostgresAddress
{
    public const string Setting = "ConnectionStrings__Postgres";
    private const string Example = "such as postgres://user:password@host:5432/database or Host=host;Username=user;Password=password;Database=database";

    public static NpgsqlConnectionStringBuilder Parse(string? setting)
    {
        if (string.IsNullOrWhiteSpace(setting))
        {
            throw new InputException($"{Setting} is not set; give it the address of PostgreSQL, {Example}.");
        }

        try
        {
            var text = setting.Trim();
            var address = text.StartsWith("postgres://", StringComparison.OrdinalIgnoreCase) || text.StartsWith("postgresql://", StringComparison.OrdinalIgnoreCase)
                ? FromUri(new Uri(text))
                : new NpgsqlConnectionStringBuilder(text);
            return string.IsNullOrEmpty(address.Host) ? throw new InputException($"{Setting} names no host; give an address {Example}.") : address;
        }
        catch (Exception exception) when (exception is ArgumentException or FormatException or OverflowException or KeyNotFoundException)
        {
            throw new InputException($"{Setting} cannot be read; give an address {Example}, with special characters in a URI percent-encoded.");
        }
    }

    /// <summary>Fills in a keyword that the user left out.</summary>
    public static void Default(this NpgsqlConnectionStringBuilder address, string keyword, object value)
    {
        if (!new DbConnectionStringBuilder { ConnectionString = address.ConnectionString }.ContainsKey(keyword))
        {
            address[keyword] = value;
        }
    }

    private static NpgsqlConnectionStringBuilder FromUri(Uri uri)
    {
        if (uri.Fragment.Length > 0 || uri.AbsolutePath.Contains('@', StringComparison.Ordinal))
        {
            throw new FormatException("An unescaped character in the password ended the host early.");
        }

        var login = uri.UserInfo.Split(':', 2);
        var address = new NpgsqlConnectionStringBuilder();
        Set("Host", uri.IdnHost);
        Set("Username", login[0]);
        Set("Password", login.Length > 1 ? login[1] : "");
        Set("Database", uri.AbsolutePath.TrimStart('/'));
        if (uri.Port > 0)
        {
            address.Port = uri.Port;
        }

        foreach (var pair in uri.Query.TrimStart('?').Split('&', StringSplitOptions.RemoveEmptyEntries).Select(pair => pair.Split('=', 2)))
        {
            var (name, value) = (Uri.UnescapeDataString(pair[0]), pair.Length > 1 ? pair[1] : "");
            Set(KeywordOf(name), name == "sslmode" ? value.Replace("-", "", StringComparison.Ordinal) : value);
        }

        return address;

        void Set(string keyword, string escaped)
        {
            if (escaped.Length > 0)
            {
                address[keyword] = Uri.UnescapeDataString(escaped);
            }
        }
    }

    /// <summary>Npgsql's name for a parameter of libpq. Its own keywords pass as they are.</summary>
    private static string KeywordOf(string parameter) => parameter switch
    {
        "user" => "Username",
        "dbname" => "Database",
        "connect_timeout" => "Timeout",
        "sslrootcert" => "Root Certificate",
        "sslcert" => "SSL Certificate",
        "gssencmode" => "GSS Encryption Mode",
        _ => parameter.Replace('_', ' '),
    };
}
