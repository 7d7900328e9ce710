import type { ConditionHandler } from '../features';

/** The server writes an enum's values in capitals. */
const isAmong = (value: string | undefined, chosen: readonly (string | null | undefined)[] | null | undefined) =>
  value !== undefined && (chosen ?? []).includes(value.toUpperCase());

export const conditions: Record<string, ConditionHandler> = {
  'system.condition.constant': ({ holds }: { holds?: boolean }) => holds === true,

  'system.condition.featureFlag': ({ flag, value }: { flag: string; value?: string | null }, { flags }) =>
    Object.hasOwn(flags, flag) && (value ? String(flags[flag]) === value : Boolean(flags[flag])),

  'system.condition.signedIn': ({ signedIn }: { signedIn?: boolean | null }, visitor) =>
    visitor.signedIn === (signedIn ?? true),

  'system.condition.theme': ({ theme }: { theme?: string }, visitor) => isAmong(visitor.theme, [theme]),

  'system.condition.screenSize': ({ sizes }: { sizes?: string[] }, visitor) => isAmong(visitor.screenSize, sizes),

  'system.condition.platform': ({ platforms }: { platforms?: string[] }, visitor) =>
    isAmong(visitor.platform, platforms),
};
