import { type Look, readLook } from "../lenses/lens";

/** The part of an address that is about the lens. What is absent is as the lens itself has it. */
export interface LensAddress {
  readonly lens?: string;
  /** The id of one of its options. */
  readonly by?: string;
  /** Empty for nobody, where the lens itself names someone. */
  readonly person?: string;
  /** What the user has changed of it in Controls. */
  readonly adjust?: Look;
}

export function readLensAddress(one: (key: string) => string | undefined): LensAddress {
  return {
    lens: one("lens") || undefined,
    by: one("by") || undefined,
    person: one("person"),
    adjust: readAdjustment(one("adjust")),
  };
}

function readAdjustment(text: string | undefined): Look | undefined {
  try {
    const look = readLook(JSON.parse(text ?? "{}"));
    return Object.keys(look).length > 0 ? look : undefined;
  } catch {
    return undefined;
  }
}

export function writeLensAddress(
  { lens, by, person, adjust }: LensAddress,
  encode: (text: string) => string,
): string[] {
  return Object.entries({ lens, by, person, adjust: adjust && JSON.stringify(adjust) }).flatMap(([key, value]) =>
    value === undefined ? [] : `${key}=${encode(value)}`,
  );
}
