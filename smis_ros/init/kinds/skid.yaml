extends: differential.yaml
kinds: [skid, differential, diff, diff_drive, skid_steer]
about: a skid drive with four wheel speeds
each:
  front_left: {hint: <front> & <left>, turn: "-", asked: linear_cmd, moves: "1, -1", still: "0, 0"}
  front_right: {hint: <front> & <right>, turn: +, asked: linear_cmd, moves: "1, 1", still: "0, 0"}
  rear_left: {hint: <rear> & <left>, turn: "-", asked: linear_cmd, moves: "1, -1", still: "0, 0"}
  rear_right: {hint: <rear> & <right>, turn: +, asked: linear_cmd, moves: "1, 1", still: "0, 0"}

relations:  # the wheels of one side turn together
  front_left_encoder ~ rear: {same: rear_left_encoder}
  front_right_encoder ~ rear: {same: rear_right_encoder}
