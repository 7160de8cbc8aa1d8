export const MORTGAGE_AMOUNT = "Book/Adjusted Carrying Value, Less Involuntary Reserves";

export const MORTGAGE_CLASSES = {
  insured: "Insured or Guaranteed Mortgages",
  residential: "Other Residential Mortgages",
  cm1: "Commercial and Farm Mortgages, CM1",
  cm2: "Commercial and Farm Mortgages, CM2",
  cm3: "Commercial and Farm Mortgages, CM3",
  cm4: "Commercial and Farm Mortgages, CM4",
  cm5: "Commercial and Farm Mortgages, CM5",
  insuredOverdue: "Insured or Guaranteed Mortgages, 90 Days Overdue",
  residentialOverdue: "Other Residential Mortgages, 90 Days Overdue",
  cm6: "Commercial and Farm Mortgages, CM6: 90 Days Overdue",
  insuredForeclosure: "Insured or Guaranteed Mortgages, in Foreclosure",
  residentialForeclosure: "Other Residential Mortgages, in Foreclosure",
  cm7: "Commercial and Farm Mortgages, CM7: in Foreclosure",
};
export type MortgageClass = keyof typeof MORTGAGE_CLASSES;

export const CM_CATEGORIES = ["cm1", "cm2", "cm3", "cm4", "cm5"] as const;
export const TROUBLED = [
  "insuredOverdue",
  "residentialOverdue",
  "cm6",
  "insuredForeclosure",
  "residentialForeclosure",
  "cm7",
] as const;
