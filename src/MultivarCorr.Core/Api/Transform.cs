namespace MultivarCorr.Core;

/// <summary>How each sample is scaled before its values are ranked.</summary>
public enum Transform
{
    /// <summary>The values as they are.</summary>
    None,

    /// <summary>Divided by the sample's total.</summary>
    Relative,

    /// <summary>Divided by the geometric mean of the sample's non-zero values.</summary>
    Rclr,
}
