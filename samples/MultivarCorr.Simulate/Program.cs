using MultivarCorr.Simulate;

Console.Out.Write(Meadow.ToCsv());
