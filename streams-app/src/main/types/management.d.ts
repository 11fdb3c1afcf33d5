// The records of management.avdl, as JSON.

interface RiverChances {
  river: string;
  escapement: Estimate;
  below: number | null;
  within: number | null;
  above: number | null;
}

interface Trial {
  harvest: number | null;
  closedDays: number | null;
  rivers: RiverChances[];
}

interface RiverLimit {
  river: string;
  needed: number;
  bound: number;
  share: number;
  harvest: number;
}

interface DistrictDecision {
  district: string;
  usualHarvest: number;
  limits: RiverLimit[];
  trials: Trial[];
}

interface Decision {
  asOf: string;
  risk: number;
  districts: DistrictDecision[];
}

interface Glance {
  fishery: string;
  name: string;
  species: string | null;
  group: string | null;
  synthetic: boolean;
  season: number | null;
  stage: SeasonStatus["stage"];
  asOf: string | null;
  run: Estimate | null;
  counted: number;
  lastRun: number | null;
  usualRun: number | null;
  daysLate: number | null;
  goal: GoalOutlook | null;
  late: { place: string; lastReport: string }[];
  trace: number[];
}
