import { bars, color, el, figure, format, section, termsOf, unbroken } from "../kit";
import type { Plan, Robustness, Stress } from "./document";

const mostBars = 4;

/** The runner-up, and what the answer hangs on. */
export function firmness(plan: Plan, { runner_up_finding, stress_findings, stresses }: Robustness): HTMLElement {
  const part = (title: string, sentences: readonly string[]) =>
    sentences.length > 0 && [el("h3", {}, title), el("p", {}, unbroken(sentences.join(" ")))];
  const words = el("div", { class: "firmness" }, part("The runner-up", [runner_up_finding]), part("What it hangs on", stress_findings));
  return section("How firm the answer is", words, stressChart(plan, stresses));
}

function stressChart(plan: Plan, stresses: readonly Stress[]): HTMLElement | false {
  // Under a budget that binds, a worse assumption costs survivors and not money.
  const loses = stresses.some((stress) => stress.lost_survivors);
  const harm = (stress: Stress) => (loses ? stress.lost_survivors : stress.extra_cost);
  const label = loses
    ? `Lost (${termsOf(plan).measure("demand/year").unit})`
    : format.withUnit("Extra cost", format.perYear(plan.currency));
  const text = (stress: Stress) => {
    const amount = harm(stress);
    if (amount === null) return "no plan";
    return loses ? format.compact(amount) : format.change(stress.extra_share ?? 0);
  };
  const items = stresses.slice(0, mostBars).map((stress) => ({
    name: stress.label,
    value: harm(stress),
    text: text(stress),
    // A plan with a gap can be bettered by chance, and a saving must not look like a warning.
    color: stress.holds || (harm(stress) ?? 0) < 0 ? color.accent : color.highlight,
  }));
  const changes = stresses.slice(0, mostBars).some((stress) => !stress.holds && harm(stress) !== null);
  const worse = format.percent(Math.abs((stresses[0]?.factor ?? 1) - 1));
  return (
    items.length > 0 &&
    figure({
      title: `If one assumption is ${worse} worse`,
      caption: `Those that matter most, each planned afresh.${changes ? " Orange: other facilities are best." : ""}`,
      draw: (width) => bars(width, items, { label }),
      data: () => stresses.map((stress) => ({ Assumption: stress.label, [label]: harm(stress), "Same facilities": stress.holds })),
    })
  );
}
