using System.CommandLine;
using MultivarCorr.Cli;
using MultivarCorr.Cli.Commands;
using MultivarCorr.Cli.Input;

var root = new RootCommand("Finds groups of species that rise and fall together, with the paired-orthant measure.")
{
    LocalCommand.Create(new MeasureArguments()),
    LocalCommand.Create(new ScreenArguments()),
    InspectCommand.Create(),
    ResultsCommand.Create(),
};
return CommandRunner.Run(root, args);
