import type { ComponentType, ReactNode } from "react";
import { applies, isSettingKey, type ScenarioError, type SettingKey } from "@/lib/history";
import { readsKey } from "@/lib/publish";
import { useScenario } from "../_state/scenario";
import { Disclosure } from "./Disclosure";
import { PresetChoice } from "./PresetChoice";
import { ResetButton } from "./ResetButton";
import { ActControl } from "./settings/ActControl";
import { AddControl, CompareControl, CountControl, DivideControl, SenateControl } from "./settings/choice-controls";
import { FamilySlider } from "./settings/FamilySlider";
import { MethodControl } from "./settings/MethodControl";
import type { ControlProps } from "./settings/props";
import { HouseControl, RatioControl } from "./settings/size-controls";
import { AwardControl, PopulationControl } from "./settings/state-controls";
import { WeightControl } from "./settings/WeightControl";

/** Every setting's control. Those that have no place of their own below stand under "other settings", in this order. */
const CONTROLS: Record<SettingKey, ComponentType<ControlProps>> = {
  method: MethodControl,
  house: HouseControl,
  act: ActControl,
  count: CountControl,
  enslaved: WeightControl,
  add: AddControl,
  senate: SenateControl,
  divide: DivideControl,
  award: AwardControl,
  set: PopulationControl,
  ratio: RatioControl,
  compare: CompareControl,
};

interface Props extends Omit<ControlProps, "problem"> {
  error: ScenarioError | undefined;
}

/** A control is offered where its setting applies, and also wherever the address sets it, so that it can be undone. */
export function ScenarioControls({ error, ...props }: Props): ReactNode {
  const { page, settings } = useScenario();
  const { census } = props;
  const { scope } = page;
  function control(key: SettingKey): ReactNode {
    const Control = CONTROLS[key];
    const offered = scope && readsKey(page, key) && (applies(key, scope) || settings[key] !== undefined);
    return offered && <Control key={key} {...props} problem={error?.key === key ? error.message : undefined} />;
  }
  const weightFirst = scope?.census?.slavery && (scope.subject === "congress" || scope.subject === "roll-call");
  const placed = ["method", "house", "act", ...(weightFirst || !census ? ["enslaved"] : [])];
  const others = Object.keys(CONTROLS)
    .filter(isSettingKey)
    .filter((key) => !placed.includes(key));
  return (
    <>
      {!census && <PresetChoice />}
      {weightFirst && control("enslaved")}
      {control("method")}
      {control("house")}
      {control("act")}
      {census && scope && readsKey(page, "method") && (
        <Disclosure title="Slide from Adams to Jefferson" inUse={/:|^capped-/.test(String(settings.method))}>
          <FamilySlider {...props} census={census} scope={scope} />
        </Disclosure>
      )}
      {!census && (
        <Disclosure title="Enslaved people, to 1860" inUse={settings.enslaved !== undefined}>
          {control("enslaved")}
        </Disclosure>
      )}
      <Disclosure
        title={readsKey(page, "senate") ? "Senate electors, and other settings" : "Who counts, and other settings"}
        inUse={others.some((key) => settings[key] !== undefined)}
      >
        {others.map(control)}
      </Disclosure>
      <ResetButton />
    </>
  );
}
