/** The paint of an overload, for an SVG's `defs`. */
export function Hatch({ id }: { id: string }) {
  return (
    <pattern id={id} width={6} height={6} patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
      <rect width={6} height={6} fill="var(--color-bad-tint)" fillOpacity={0.3} />
      <rect width={2} height={6} fill="var(--color-bad)" fillOpacity={0.8} />
    </pattern>
  );
}
