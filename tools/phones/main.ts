// Writes the table of numbering plans, and the example numbers that test it. With --check it writes nothing, and fails
// if either differs from what the packages in tools/package.json give.
import { writeOrCheck } from "../generated";
import { examplesFile } from "./examples";
import { plansFile } from "./plans";

writeOrCheck({
  "src/answer/phone/plans.rs": plansFile(),
  "tests/native/answer/phone-examples.tsv": examplesFile(),
});
