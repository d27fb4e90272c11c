"""``smis replay``: diagnose a recording."""

from __future__ import annotations

import argparse
import sys
from contextlib import ExitStack

from smis_ros.cli.injection import add_injection_arguments, injector_from
from smis_ros.cli.outputs import REPLAY_BAG, STEPS, add_force_argument, require_replaceable
from smis_ros.cli.recording_options import add_params_arguments, config_from


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Declare the command's arguments."""
    parser.add_argument("gains", metavar="GAINS", help="the file that smis design wrote")
    parser.add_argument(
        "recording", metavar="RECORDING", nargs="+", help="a bag, or one or more CSV files"
    )
    add_params_arguments(parser)
    parser.add_argument("-o", "--output", metavar="STEPS.jsonl", help="write one line per step")
    parser.add_argument("--bag", metavar="OUT", help="write the node's topics to a bag")
    add_force_argument(parser)
    add_injection_arguments(parser)


def run(arguments: argparse.Namespace) -> int:
    """Print the timeline. The exit code is 0 whatever the diagnosis."""
    from smis_ros.files.atomic import atomic_write, keep_apart, protect_inputs
    from smis_ros.files.printable import printable
    from smis_ros.gains import load_gains
    from smis_ros.offline.replay import Replay
    from smis_ros.offline.steps import step_line
    from smis_ros.offline.timeline import Timeline
    from smis_ros.signals.settings.node import settings_from

    keep_apart(arguments.output, arguments.bag)
    require_replaceable(arguments.output, STEPS, arguments.force)
    require_replaceable(arguments.bag, REPLAY_BAG, arguments.force)
    gains = load_gains(arguments.gains)
    injector = injector_from(arguments, gains.model)
    config = config_from(arguments, gains.model)
    # The diagnostics in a bag say how each source stood at each step.
    replay = Replay(gains, arguments.recording, config, injector)
    timeline = Timeline(gains.model)
    settings = settings_from(config.node)
    gated = None
    if settings.gate_topics:
        from smis_ros.offline.gated_topics import GatedTopics

        gated = GatedTopics(replay, settings)
    inputs = [arguments.gains, arguments.params, arguments.scenario, *arguments.recording]
    with ExitStack() as outputs:
        sinks = [timeline.note]
        if gated:
            sinks.append(gated.note)
        if arguments.output:
            stream = outputs.enter_context(atomic_write(arguments.output, inputs=inputs))
            sinks.append(lambda step: stream.writelines([step_line(step)]))
        if arguments.bag:
            from smis_ros.offline.topic_bag import topic_bag

            bag = outputs.enter_context(
                topic_bag(arguments.bag, gains.model, settings, gated, inputs)
            )
            sinks.append(lambda step: bag.write(step, replay.monitor))
        for step in replay:
            for sink in sinks:
                sink(step)
        for path in filter(None, (arguments.output, arguments.bag)):
            protect_inputs(path, replay.paths)  # a pattern's files are known only now
    for warning in replay.warnings + (injector.warnings if injector else []):
        print(printable(f"warning: {warning}"), file=sys.stderr)
    screen = sys.stderr if arguments.output == "/dev/stdout" else sys.stdout
    for line in [*timeline.lines(replay.monitor), *(gated.lines() if gated else ())]:
        print(printable(line), file=screen)
    return 0
