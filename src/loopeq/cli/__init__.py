"""The `loopeq` command. Each module adds its subcommands with a function `add`."""
