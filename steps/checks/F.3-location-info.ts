import { LOCATION_INFO_NS } from '../../simulators/priority.js';
import {
  ANY,
  ANY_EXT,
  choice,
  disputed,
  EMPTY,
  extensible,
  FOREIGN,
  FOREIGN_ELEMENTS,
  holding,
  OPAQUE,
  type Shape,
  type Structure,
} from './structure/shape.js';
import { anyUri, dateTime, integer, matching, oneOf, TEXT, text } from './structure/values.js';

/** One value, which can be encrypted. */
const protectable = (members: Record<string, Shape>): Shape => ({
  ...choice({ ...members, [FOREIGN]: null, ...ANY_EXT }),
  attributes: { type: oneOf('Normal', 'Encrypted') },
  open: ANY,
});

/** The schema reuses the types of the triggers here, and so wants a TriggerId that no procedure gives a report. */
const areaId = (most: number): Shape => disputed({ ...holding(integer(0, most)), attributes: { 'TriggerId!': TEXT } });

const location = protectable({
  Ecgi: holding(matching('six digits and 28 bits', /^\d{6}[01]{28}$/)),
  SaId: areaId(65535),
  MbsfnAreaId: areaId(255),
});
const coordinate = protectable({ threebytes: holding(integer(0, 2 ** 24 - 1)) });
const accuracy = protectable({ onebyteunsignedhalfrange: holding(integer(0, 127)) });

const report: Shape = {
  ...extensible({
    'TriggerId*': text,
    CurrentLocation: extensible({
      'CurrentServingEcgi?': location,
      'NeighbouringEcgi*': location,
      'MbmsSaId?': location,
      'MbsfnArea?': location,
      'CurrentCoordinate?': extensible({ longitude: coordinate, latitude: coordinate }),
    }),
  }),
  attributes: { ReportID: TEXT, 'ReportType!': oneOf('Emergency', 'NonEmergency') },
};

/** The inside of a <Configuration> is not described. */
export const LOCATION_INFO: Structure = {
  body: 'location-info',
  requirement: 'F.3',
  level: 'shall',
  root: {
    ...choice({
      Configuration: OPAQUE,
      Request: { ...EMPTY, attributes: { 'RequestId!': TEXT } },
      Report: report,
      ...FOREIGN_ELEMENTS,
      ...ANY_EXT,
    }),
    open: ANY,
  },
  extensions: {
    [LOCATION_INFO_NS]: {
      locTimestamp: disputed(dateTime),
      FunctionalAlias: disputed(anyUri),
      altitude: disputed(protectable({ twobytes: holding(integer(-32768, 32767)) })),
      horizontalaccuracy: disputed(accuracy),
      verticalaccuracy: disputed(accuracy),
    },
  },
};
