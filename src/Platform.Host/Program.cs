return await Platform.Hosting.PlatformApp.RunAsync(args);
