import { format, table } from "../kit";
import type { Colors } from "./colors";
import { namer, type Plan, type Shipment, type Vehicle } from "./document";

export function fleetTable({ vehicles, currency }: Plan): HTMLElement | false {
  return (
    vehicles.length > 0 &&
    table<Vehicle>({
      title: "The fleet",
      caption: "The work of each type of vehicle.",
      rows: vehicles,
      columns: [
        { header: "Vehicle", value: (row) => row.id },
        { header: "Trips", unit: "a year", value: (row) => row.trips },
        vehicles.some((row) => row.max_trips_per_year !== null) && {
          header: "Limit",
          unit: "trips a year",
          value: (row) => row.max_trips_per_year,
        },
        { header: "Stock", unit: "units a year", value: (row) => row.units },
        { header: "Distance", unit: "km a year", value: (row) => row.km },
        { header: "Cost", unit: format.perYear(currency), value: (row) => row.cost },
      ],
    })
  );
}

export function shipmentTable(plan: Plan, colors: Colors): HTMLElement | false {
  const { shipments } = plan;
  const name = namer([...plan.ports, ...plan.candidates]);
  const byRoad = shipments.some((row) => row.port !== null && row.port !== row.facility);
  return (
    shipments.length > 0 &&
    table<Shipment>({
      title: "Shipments",
      caption: "What goes from each facility to each cluster of sites, the dearest first.",
      rows: shipments.toSorted((a, b) => b.cost - a.cost),
      columns: [
        { header: "Facility", value: (row) => name(row.facility), swatch: (row) => colors(row.facility) },
        { header: "Cluster", value: (row) => row.cluster },
        byRoad && { header: "Port", value: (row) => name(row.port ?? row.facility) },
        plan.vehicles.length > 0 && { header: "Vehicle", value: (row) => row.vehicle },
        { header: "Stock", unit: "units a year", value: (row) => row.units },
        { header: "Trips", unit: "a year", value: (row) => row.trips },
        byRoad && { header: "By road", unit: "km", value: (row) => row.road_km, format: format.tenths },
        { header: "One way", unit: "km", value: (row) => row.one_way_km, format: format.tenths },
        { header: "Whole trip", unit: "km", value: (row) => row.trip_km, format: format.tenths },
        { header: "Cost", unit: format.perYear(plan.currency), value: (row) => row.cost },
      ],
    })
  );
}
