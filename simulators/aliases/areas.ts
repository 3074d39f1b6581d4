/** In degrees. */
export interface Point {
  latitude: number;
  longitude: number;
}

/** Where a client is, and how it moves: `heading` is in degrees clockwise from north. */
export interface Position extends Point {
  speed?: number;
  heading?: number;
}

type Range = readonly [minimum: number, maximum: number];

/** The GeographicalAreaType of TS 24.484 8.3.2. A position is in it if all that is given holds. */
export interface Area {
  corners?: readonly Point[];
  /** The radius is in metres, and the angles in degrees clockwise from north. */
  arc?: { center: Point; radius: number; offsetAngle: number; includedAngle: number };
  speed?: Range;
  heading?: Range;
}

/** The GeographicalAreaChangeType. */
export interface AreaChange {
  enter?: Area[];
  exit?: Area[];
}

const METRES_PER_DEGREE = 111_195;

/** A client whose position was unknown has entered wherever it is, and has left nothing. */
export function isMet({ enter = [], exit = [] }: AreaChange, from: Position | undefined, to: Position): boolean {
  const wasIn = (area: Area): boolean => from !== undefined && contains(area, from);
  return (
    enter.some((area) => !wasIn(area) && contains(area, to)) || exit.some((area) => wasIn(area) && !contains(area, to))
  );
}

/** The earth is taken for flat around the position, which serves for areas up to the size of a city. */
function contains({ corners, arc, speed, heading }: Area, position: Position): boolean {
  const isFastEnough =
    !speed || (position.speed !== undefined && position.speed >= speed[0] && position.speed <= speed[1]);
  const isOnCourse =
    !heading || (position.heading !== undefined && isWithin(position.heading, heading[0], heading[1] - heading[0]));
  return isFastEnough && isOnCourse && (!corners || isInPolygon(corners, position)) && (!arc || isInArc(arc, position));
}

/** A ray to the east crosses the edges of a polygon that it starts in an odd number of times. */
function isInPolygon(corners: readonly Point[], point: Point): boolean {
  const offsets = corners.map((corner) => offset(point, corner));
  const crossed = offsets.filter((a, index) => {
    const b = offsets.at(index - 1) ?? a;
    return a.north > 0 !== b.north > 0 && a.east - (a.north * (b.east - a.east)) / (b.north - a.north) > 0;
  });
  return crossed.length % 2 === 1;
}

function isInArc({ center, radius, offsetAngle, includedAngle }: NonNullable<Area['arc']>, point: Point): boolean {
  const { east, north } = offset(center, point);
  const bearing = (Math.atan2(east, north) * 180) / Math.PI;
  return Math.hypot(east, north) <= radius && isWithin(bearing, offsetAngle, includedAngle);
}

function isWithin(angle: number, start: number, extent: number): boolean {
  return extent >= 360 || turn(angle - start) <= turn(extent);
}

function turn(angle: number): number {
  return ((angle % 360) + 360) % 360;
}

/** In metres. */
function offset(from: Point, to: Point): { east: number; north: number } {
  const degreesEast = turn(to.longitude - from.longitude + 180) - 180;
  return {
    east: degreesEast * METRES_PER_DEGREE * Math.cos((from.latitude * Math.PI) / 180),
    north: (to.latitude - from.latitude) * METRES_PER_DEGREE,
  };
}
