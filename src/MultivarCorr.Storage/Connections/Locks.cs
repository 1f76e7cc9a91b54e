namespace MultivarCorr.Storage.Connections;

/// <summary>Advisory locks that last until the transaction ends. A run's lock is taken before its dataset's.</summary>
internal static class Locks
{
    /// <summary>Held by whoever merges, ends, retries or deletes the run. Workers and the release of jobs go on beside it.</summary>
    public static Task LockRunAsync(this Session session, Guid run) => session.LockAsync(NameOf(run));

    public static Task<bool> TryLockRunAsync(this Session session, Guid run) =>
        session.ValueAsync<bool>($"SELECT pg_try_advisory_xact_lock(hashtextextended({NameOf(run)}, 0))");

    public static Task LockDatasetAsync(this Session session, string hash) => session.LockAsync($"multivarcorr dataset {hash}");

    public static Task LockKeyAsync(this Session session, string storedKey) => session.LockAsync($"multivarcorr key {storedKey}");

    private static string NameOf(Guid run) => $"multivarcorr run {run}";

    private static Task<int> LockAsync(this Session session, string name) => session.ExecuteAsync($"SELECT pg_advisory_xact_lock(hashtextextended({name}, 0))");
}
