<!-- A 12 kg base on two driven wheels and two casters, and a wall that can be put in its way. -->
<mujoco model="base">
  <option timestep="0.004" integrator="implicitfast" cone="elliptic"/>
  <worldbody>
    <geom name="floor" type="plane" size="0 0 1" contype="0" conaffinity="1"/>
    <body name="wall" mocap="true" pos="0 0 5">
      <geom type="box" size="0.05 2 0.3" priority="1" friction="0.2" contype="0" conaffinity="2"/>
    </body>
    <body name="base" pos="0 0 0.05">
      <freejoint/>
      <geom type="box" size="0.18 0.14 0.05" pos="-0.03 0 0.04" mass="11" contype="2" conaffinity="0"/>
      <geom name="front" size="0.02" pos="0.15 0 -0.0295" mass="0.1" priority="1"
            friction="0.15" conaffinity="0"/>
      <geom name="back" size="0.02" pos="-0.15 0 -0.0295" mass="0.1" priority="1"
            friction="0.15" conaffinity="0"/>
      <site name="imu" pos="0.05 0.02 0.06" euler="1 -1.5 0"/>
      <body pos="0 0.165 0">
        <joint name="left" axis="0 1 0" armature="0.004" damping="0.005"/>
        <geom name="left" size="0.05" mass="0.4" priority="1" conaffinity="0"/>
      </body>
      <body pos="0 -0.165 0">
        <joint name="right" axis="0 1 0" armature="0.004" damping="0.005"/>
        <geom name="right" size="0.0502" mass="0.4" priority="1" conaffinity="0"/>
      </body>
    </body>
  </worldbody>
  <actuator>
    <velocity joint="left" kv="0.4" forcerange="-6 6"/>
    <velocity joint="right" kv="0.4" forcerange="-6 6"/>
  </actuator>
  <sensor>
    <gyro site="imu"/>
    <accelerometer site="imu"/>
  </sensor>
</mujoco>
