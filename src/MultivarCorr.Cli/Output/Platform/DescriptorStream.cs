using System.Runtime.InteropServices;

namespace MultivarCorr.Cli.Output.Platform;

/// <summary>
/// Writes to an open POSIX descriptor. The console's own stream hides a closed pipe and is slow to start, and a
/// <see cref="FileStream"/> does not move the position that it shares with the shell.
/// </summary>
internal sealed class DescriptorStream(int descriptor) : OneWayStream
{
    public override void Write(ReadOnlySpan<byte> buffer)
    {
        while (!buffer.IsEmpty)
        {
            var written = (int)Libc.Write(descriptor, buffer, buffer.Length);
            var error = written < 0 ? Marshal.GetLastPInvokeError() : 0;
            if (error == Libc.WouldBlock)
            {
                Descriptors.HasRoom(descriptor, Timeout.Infinite);
            }
            else if (error is not (0 or Libc.Interrupted))
            {
                throw new IOException(Marshal.GetPInvokeErrorMessage(error), error);
            }

            buffer = buffer[Math.Max(written, 0)..];
        }
    }
}
