return Outplant.Cli.App.Run(args, Outplant.Cli.Terminal.OfProcess());
