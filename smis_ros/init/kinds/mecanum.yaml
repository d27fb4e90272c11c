extends: differential.yaml
kinds: [mecanum]
about: a mecanum base
each:  # `track` is then the width plus the length between the wheels
  front_left: {hint: <front> & <left>, turn: "-", asked: linear_cmd - sideways_cmd, moves: "1, -1, -1", still: "0, 0, 0"}
  front_right: {hint: <front> & <right>, turn: +, asked: linear_cmd + sideways_cmd, moves: "1, 1, 1", still: "0, 0, 0"}
  rear_left: {hint: <rear> & <left>, turn: "-", asked: linear_cmd + sideways_cmd, moves: "1, 1, -1", still: "0, 0, 0"}
  rear_right: {hint: <rear> & <right>, turn: +, asked: linear_cmd - sideways_cmd, moves: "1, -1, 1", still: "0, 0, 0"}

signals:
  sideways_cmd: {is: sideways_command, part: commands, hint: <command>, pace: motor, trusted: 1.3}

relations:  # four wheels have three ways to move
  front_left_encoder + front_right_encoder: {same: rear_left_encoder + rear_right_encoder}
