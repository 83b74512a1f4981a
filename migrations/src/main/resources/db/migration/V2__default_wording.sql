-- The wording that a firm starts with. WordingLibrary relies on this order.
insert into wording_set (details) values
('{
  "name": "Fenced site",
  "measures": {
    "warning-signs": "RF exposure signs ({sign}) will be posted on the fence and at each gate.",
    "restricted-access": "A fence with a locked gate will keep the public out of every region that exceeds the public limit.",
    "elevated-mount": "The antenna will be mounted high enough that the public stays below every region that exceeds the public limit.",
    "beam-path-clear": "The antenna will transmit only while its beam axis clears every place that people can occupy by at least {diameter}. On the axis, the public safe distance is {public-distance}.",
    "trained-personnel": "Only personnel trained in RF safety will work near the antenna, and they will stay out of every region that exceeds the occupational limit while it transmits.",
    "transmitter-off-for-maintenance": "The transmitter will be turned off before anyone works on the reflector or the feed, or between them."
  },
  "closing": "{customer} will keep the fence and signs in good repair, and have this study revised before the power rises above {power} at the flange.",
  "undertaking": "Under FCC license Condition 5208, {customer} will take every measure needed to keep human exposure from this antenna within 47 CFR 1.1307(b) and 1.1310, for both the general population/uncontrolled and the occupational/controlled tier, wherever such exposure might occur. It will do so by restrictions such as fencing."
}'),
('{
  "name": "Rooftop",
  "measures": {
    "warning-signs": "RF exposure signs ({sign}) will be posted at each way onto the roof and at the antenna.",
    "restricted-access": "Every door, hatch and ladder to the roof will stay locked, which keeps the public out of every region that exceeds the public limit.",
    "elevated-mount": "The antenna will stand high enough above the roof that people there stay below every region that exceeds the public limit.",
    "beam-path-clear": "The antenna will transmit only while its beam axis clears every place that people can occupy by at least {diameter}. On the axis, the public safe distance is {public-distance}.",
    "trained-personnel": "Only personnel trained in RF safety will work near the antenna, and they will stay out of every region that exceeds the occupational limit while it transmits.",
    "transmitter-off-for-maintenance": "The transmitter will be turned off before anyone works on the reflector or the feed, or between them."
  },
  "closing": "{customer} will tell building management and contractors of these measures, and have this study revised if new construction nears the beam.",
  "undertaking": "Under FCC license Condition 5208, {customer} will take every measure needed to keep human exposure from this antenna within 47 CFR 1.1307(b) and 1.1310, for both the general population/uncontrolled and the occupational/controlled tier, wherever such exposure might occur. It will do so by restrictions such as fencing."
}'),
('{
  "name": "Truck",
  "measures": {
    "warning-signs": "RF exposure signs ({sign}) will be posted on the vehicle, on every side.",
    "restricted-access": "While the station transmits, its operator will attend it and use barriers to keep the public out of every region that exceeds the public limit.",
    "elevated-mount": "The antenna will be mounted on top of the vehicle, so that people on the ground stay below every region that exceeds the public limit.",
    "beam-path-clear": "The antenna will transmit only while its beam axis clears every place that people can occupy by at least {diameter}. On the axis, the public safe distance is {public-distance}.",
    "trained-personnel": "Only personnel trained in RF safety will work near the antenna, and they will stay out of every region that exceeds the occupational limit while it transmits.",
    "transmitter-off-for-maintenance": "The transmitter will be turned off before anyone works on the reflector or the feed, or between them."
  },
  "closing": "At each location, the operator for {customer} will check the beam path before transmitting, and stop if anyone approaches it.",
  "undertaking": "Under FCC license Condition 5208, {customer} will take every measure needed to keep human exposure from this antenna within 47 CFR 1.1307(b) and 1.1310, for both the general population/uncontrolled and the occupational/controlled tier, wherever such exposure might occur. It will do so by restrictions such as fencing."
}');
