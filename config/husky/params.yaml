# The columns of a BorealTC run: imu_NN.csv at 100 Hz and pro_NN.csv at 6.5 Hz.
# The two drift apart by up to a second or more. No offset is declared; the bounds cover it.
/**:
  ros__parameters:
    format: 1
    rate_tolerance: 0.015  # the measured bounds include steps that stretch this much
    signals:
      left_encoder: {column: velL}
      right_encoder: {column: velR}
      gyro: {column: wz, average: true}
