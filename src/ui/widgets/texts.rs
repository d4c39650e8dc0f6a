texts! {
    READ_AS: "Read as {0}", "Gelezen als {0}";
    PRESETS_FOR: "Usual values: {0}", "Gangbare waarden: {0}";
    OWN_VALUE: "Own value", "Eigen waarde";
    WORKING: "The working", "De berekening";
    QUANTITY: "Quantity", "Grootheid";
    FORMULA: "Formula and values", "Formule en waarden";
    RESULT: "Result", "Uitkomst";
    CALCULATING: "Calculating…", "Bezig met rekenen…";
    CANCEL: "Cancel", "Afbreken";
    CANCELLED: "The calculation was cancelled.", "De berekening is afgebroken.";
    RESUME: "Carry on", "Doorgaan";
    INPUTS: "Inputs", "Invoer";
    RESULTS: "Results", "Uitkomsten";
    REPORT_FOOT: "Calculated with wavin-rule {0}", "Berekend met wavin-rule {0}";
    SET_ON_RULE: "Set on the rule", "Zet op de liniaal";
    SET_NAMED_ON_RULE: "Set on the rule: {0}", "Zet op de liniaal: {0}";
    PIPE_ON_RULE: "{0}: {1} m³/h through {2} mm", "{0}: {1} m³/h door {2} mm";
    RULE_READS: "Rule", "Liniaal";
    EXACT: "Exact", "Exact";
    CLOSE: "Close", "Sluiten";
    OFF_THE_SCALES: "This pipe lies beyond the rule's scales (20–330 mm, 0.01–10 000 m³/h and m/km); the figure is that of its formula.",
        "Deze leiding valt buiten de schalen (20–330 mm, 0,01–10 000 m³/h en m/km); het getal komt uit de formule van de liniaal.";
    DIFFERENCE: "The rule is off by {0}. It assumes smooth PVC and cold water: this wall (k = {1} mm) changes the loss by {2}, this viscosity by {3}, and the formula itself is off by {4} here.",
        "De liniaal wijkt {0} af. Hij gaat uit van glad PVC en koud water: deze wand (k = {1} mm) verandert het verlies met {2}, deze viscositeit met {3}, en de formule zelf wijkt hier {4} af.";
    NOT_TURBULENT: "The flow is not fully turbulent, which the formula needs.", "De stroming is niet volledig turbulent, wat de formule wel vraagt.";
}
