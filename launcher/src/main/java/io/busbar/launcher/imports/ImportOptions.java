package io.busbar.launcher.imports;

import io.busbar.platform.intake.ReadOption;
import io.busbar.platform.intake.ReadOptions;
import java.util.EnumMap;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** How files are to be read. The intake's own {@link ReadOption options} become flags here, one for one. */
public final class ImportOptions {
    @Option(names = "--again", description = "Import a file even if the same bytes were imported before.")
    private boolean again;

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    /** Adds the reading flags to a command that mixes this class in. */
    public static final class Flags implements CommandLine.IModelTransformer {
        @Override
        public CommandSpec transform(CommandSpec command) {
            for (ReadOption option : ReadOption.values()) {
                OptionSpec.Builder flag = OptionSpec.builder(option.flag()).description(option.help());
                command.addOption(
                        option.label().isEmpty()
                                ? flag.type(Boolean.class).arity("0").build()
                                : flag.type(String.class)
                                        .paramLabel(option.label())
                                        .build());
            }
            return command;
        }
    }

    boolean again() {
        return again;
    }

    ReadOptions reading() {
        Map<ReadOption, String> given = new EnumMap<>(ReadOption.class);
        for (ReadOption option : ReadOption.values()) {
            Object value = command.findOption(option.flag()).getValue();
            if (value != null) {
                given.put(option, value.toString());
            }
        }
        return new ReadOptions(given);
    }
}
