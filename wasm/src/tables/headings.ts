// The words that head a line which is no component. The patterns are of `keyOf`'s spelling.
import { keyOf } from "./words.js";

const HEADINGS = {
  name: /^(streams?|objects?|(material)?(stream)?(name|id|tag|label)s?|(material)?streams?(no|number|#)?|propert(y|ies)|comp(onent|ound)s?(name|id)?|species|(stream|component)s?[\\/](stream|component)s?)$/,
  kind: /^(stream)?(kind|type|role)$/,
  q: /^(feed)?q(value|factor)?$/,
  liquidFraction:
    /^((molar|mole)?liq(uid)?(phase)?(molar|mole)?frac(tion)?|lfrac|(molar|mole)?frac(tion)?liq(uid)?)$/,
  vaporFraction:
    /^((feed)?(molar|mole)?(vap(or)?|gas)(\/?phase)?(molar|mole)?frac(tion)?|vf|vfrac|v\/f|(molar|mole)?frac(tion)?vap(or(i[sz]ed)?)?|(mol)?(%|percent)vapor(i[sz]ed)?|vapor(i[sz]ed)?(mol)?(%|percent))$/,
  massVaporFraction:
    /^(((mass|weight|wt)vap(or)?|vap(or)?(phase)?(mass|weight|wt))frac(tion)?|(mass|weight|wt)(frac(tion)?|%|percent)vap(or(i[sz]ed)?)?|vap(or)?(i[sz]ed)?(mass|weight|wt)(%|percent))$/,
  massLiquidFraction:
    /^(((mass|weight|wt)liq(uid)?|liq(uid)?(phase)?(mass|weight|wt))frac(tion)?|(mass|weight|wt)(frac(tion)?|%|percent)liq(uid)?)$/,
  solidFraction: /^(molar|mole|mass|weight)?solids?(phase)?frac(tion)?$|^sfrac$/,
  state: /^(feed|stream)?(thermal|physical)?(state|phases?|condition|quality)$/,
  total:
    /^((grand)?totals?|sum|σ|(total|stream|overall)?(molar|moles?|mass|weight)?(flow(rate)?s?|rates?)|total(molar|moles?|mass|weight))$/,
  composition:
    /^((comp(onent|ound)?|overall|mixture|total)?(molar|mole?|mass|weight|wt|(liq(uid)?)?vol(ume)?)?(frac(tion)?s?|percent(age)?s?|%|comp(ositions?)?)|comp(onent|ound)(molar|mole|mass)?(flow(rate)?s?|rates)|fluidrates)$/,
  unit: /^((flow)?units?|uom|basis)$/,
  alpha: /^(alpha|α|\?|(rel(ative)?)?volatilit(y|ies)(,?(α|alpha))?|relvol)(i|value)?$/,
  alphaSource: /^(alpha|α)source$/,
  molarMass: /^(molarmass|mol(e|ecular|ar)?(weight|wt|mass)|mw)$/,
  latentHeat: /^(latentheat|(heat|enthalpy)ofvapori[sz]ation|δ?hvap)$/,
  pressure: /^(column|operating|top|stream)?(pressure|press?|p)$/,
  temperature: /^(feed|stream)?temp(erature)?$/,
  coupled: /^(thermally)?coupled$/,
  free: /^freefeed$/,
  noCondenser: /^nocondenser$/,
  noReboiler: /^noreboiler$/,
  condenserTemperature: /^condenserheldat$/,
  title: /^(title|case)$/,
  from: /^(from|source)(block|unit)?$/,
  to: /^(to|destination)(block|unit)?$/,
  stage: /^(feed)?(stage|tray)(no|number)?$/,
  other:
    /^(notes?|comments?|remarks?|description|date|no|#|index|row|unnamed\d*|cas(no|number)?|formula|(normal)?boilingpoint|nbp|critical(temp(erature)?|pressure)|antoine'?s?[abc]|(average|avg|mean)(mw|mol(e|ecular)?(weight|wt))|streamclass|.*substream.*|thermoid|enth.*|.*spgr.*|sg|(degrees?|deg)?api(gravity)?|(actual|std)(dens|vol|liq|vap).*|totalstd.*|thcond.*|visc.*|surftens.*|acentric.*|uopk|cp(\/cv)?|cv|ph|z(factor)?|api|[hl]hv|rev(ision)?\d*|project|job|page|client|(prepared|checked|approved|made)(by)?|check(sum)?|(mass)?balance|closure|error|diff(erence)?|(min(imum)?)?refluxratio|r\/?min|(no|number)?(of)?(stages|trays)|.*efficiency|.*duty|recovery|purity)$|enthalpy|entropy|density|viscosity|conductivity|surfacetension|heat(flow|capacity|ingvalue)|specific(heat|gravity)|vol(ume|umetric)?(flow|rate)|(liq|gas)flow|molarvolume|compressibility|energy|exergy|cost|maximumrelativeerror|watson/,
};

export type Heading = keyof typeof HEADINGS;

export function headingIn(text: string): Heading | undefined {
  const key = keyOf(text);
  return (Object.keys(HEADINGS) as Heading[]).find((heading) => HEADINGS[heading].test(key));
}
