// The simulator. It keeps nothing: each request has all the steps from the initial state.
import { Rational } from "../../logic/rational.ts";
import { boundsOf, TooManyActions, urgencyIn } from "../../model/timed/actions.ts";
import { Evaluator } from "../../model/timed/evaluate.ts";
import { Fault } from "../../model/timed/expression.ts";
import type { TimedNetwork } from "../../model/timed/network.ts";
import { statesThrough } from "../../model/timed/replay.ts";
import type { TimedStep } from "../../model/timed/run.ts";
import { choicesIn, delaysIn, initialState, type TimedState } from "../../model/timed/state.ts";
import { ANY_DELAY, meeting, NO_DELAY, simplestIn } from "../../model/timed/window.ts";
import type { Simulation, StepView } from "./answers.ts";
import { faultDiagnostic, type Loaded } from "./load.ts";
import { actionView, runView, timeText, windowView } from "./views.ts";

export function simulate(loaded: Loaded, wanted: readonly StepView[]): Simulation {
  const { network } = loaded;
  const unit = Rational.of(network.ticksPerUnit);
  const states = [initialState(network)];
  const steps: TimedStep[] = [];
  const simulation: Simulation = { diagnostics: [], delays: windowView(network, NO_DELAY), choices: [] };
  let isDeadlock = false;
  try {
    for (const view of wanted) {
      const step = stepOf(view, unit);
      const through = step && statesThrough(network, states.at(-1)!, step);
      if (!through) {
        simulation.refused = refusal(network, states.at(-1)!, step);
        break;
      }
      steps.push(step);
      states.push(through.at(-1)!);
    }
    const last = states.at(-1)!;
    simulation.delays = windowView(network, delaysIn(network, last)!);
    simulation.limit = limitIn(network, last);
    simulation.choices = choicesIn(network, last).map(({ action, window }) => ({
      action: actionView(network, action),
      window: windowView(network, window),
      delay: timeText(network, simplestIn(window, unit)),
    }));
    isDeadlock = simulation.choices.length === 0;
  } catch (error) {
    if (error instanceof Fault) simulation.diagnostics.push(faultDiagnostic(loaded, error));
    else if (error instanceof TooManyActions)
      simulation.diagnostics.push({
        severity: "error",
        code: "too-large",
        message: error.message,
        place: { text: "system" },
      });
    else throw error;
  }
  return { ...simulation, run: runView(network, { steps, ending: isDeadlock ? "deadlock" : "open" }, states) };
}

function stepOf(view: StepView, unit: Rational): TimedStep | undefined {
  if ("actions" in view) return { actions: view.actions.map(({ moves }) => moves) };
  const delay = Rational.parse(view.delay);
  return delay && delay.sign > 0 ? { delay: delay.times(unit) } : undefined;
}

function refusal(network: TimedNetwork, state: TimedState, step: TimedStep | undefined): string {
  if (!step) return "A delay is a number above 0, such as 2, 0.5 or 1/3.";
  if ("actions" in step) return "That action is not possible now.";
  return `A delay of ${timeText(network, step.delay)} is not possible. ${limitIn(network, state)}`;
}

/** Why time cannot pass for ever. */
function limitIn(network: TimedNetwork, state: TimedState): string | undefined {
  const locationOf = (process: number) => network.processes[process].locations[state.locations[process]];
  const urgency = urgencyIn(network, state);
  if (urgency && "channel" in urgency)
    return `No time passes while the urgent channel ${network.channels[urgency.channel].name} can synchronise.`;
  if (urgency) {
    const { name, kind } = locationOf(urgency.process);
    return `No time passes while ${network.processes[urgency.process].name} is in the ${kind} location ${name}.`;
  }
  const { to, includesTo } = delaysIn(network, state)!;
  if (!to) return undefined;
  const process = network.processes.findIndex((_, process) => {
    const bounds = boundsOf(locationOf(process).invariant, new Evaluator(network, state))!;
    const own = meeting(ANY_DELAY, bounds, state.clocks)!;
    return own.to?.compare(to) === 0 && own.includesTo === includesTo;
  });
  const amount = to.sign === 0 ? "no more time" : `${includesTo ? "at most" : "less than"} ${timeText(network, to)}`;
  return `The invariant of ${network.processes[process].name}.${locationOf(process).name} lets ${amount} pass.`;
}
