<?xml version="1.0"?>
<!-- An invented seven-joint arm of 18 kg and 0.9 m reach. -->
<robot name="arm7">
  <link name="base"/>
  <joint name="shoulder_pan" type="revolute">
    <parent link="base"/> <child link="shoulder"/>
    <origin xyz="0 0 0.16"/> <axis xyz="0 0 1"/>
    <limit lower="-2.9" upper="2.9" effort="90" velocity="2.5"/>
  </joint>
  <link name="shoulder">
    <inertial>
      <mass value="4.2"/> <origin xyz="0 -0.02 0.1"/>
      <inertia ixx="0.045" iyy="0.042" izz="0.016" ixy="0" ixz="0" iyz="0"/>
    </inertial>
  </link>
  <joint name="shoulder_lift" type="revolute">
    <parent link="shoulder"/> <child link="upper_arm"/>
    <origin xyz="0 0 0.18"/> <axis xyz="0 1 0"/>
    <limit lower="-2.0" upper="2.0" effort="90" velocity="2.5"/>
  </joint>
  <link name="upper_arm">
    <inertial>
      <mass value="4.0"/> <origin xyz="0 0.025 0.07"/>
      <inertia ixx="0.04" iyy="0.038" izz="0.014" ixy="0" ixz="0" iyz="0"/>
    </inertial>
  </link>
  <joint name="arm_roll" type="revolute">
    <parent link="upper_arm"/> <child link="upper_roll"/>
    <origin xyz="0 0 0.19"/> <axis xyz="0 0 1"/>
    <limit lower="-2.9" upper="2.9" effort="60" velocity="2.5"/>
  </joint>
  <link name="upper_roll">
    <inertial>
      <mass value="3.1"/> <origin xyz="0.015 0.02 0.11"/>
      <inertia ixx="0.032" iyy="0.03" izz="0.009" ixy="0" ixz="0" iyz="0"/>
    </inertial>
  </link>
  <joint name="elbow" type="revolute">
    <parent link="upper_roll"/> <child link="forearm"/>
    <origin xyz="0.04 0 0.2"/> <axis xyz="0 1 0"/>
    <limit lower="-2.3" upper="2.3" effort="60" velocity="2.5"/>
  </joint>
  <link name="forearm">
    <inertial>
      <mass value="2.6"/> <origin xyz="-0.02 -0.02 0.06"/>
      <inertia ixx="0.02" iyy="0.019" izz="0.007" ixy="0" ixz="0" iyz="0"/>
    </inertial>
  </link>
  <joint name="forearm_twist" type="revolute">
    <parent link="forearm"/> <child link="forearm_roll"/>
    <origin xyz="-0.04 0 0.17"/> <axis xyz="0 0 1"/>
    <limit lower="-2.9" upper="2.9" effort="25" velocity="2.5"/>
  </joint>
  <link name="forearm_roll">
    <inertial>
      <mass value="1.9"/> <origin xyz="0 0.015 0.1"/>
      <inertia ixx="0.016" iyy="0.015" izz="0.004" ixy="0" ixz="0" iyz="0"/>
    </inertial>
  </link>
  <joint name="wrist_bend" type="revolute">
    <parent link="forearm_roll"/> <child link="wrist"/>
    <origin xyz="0 0 0.2"/> <axis xyz="0 1 0"/>
    <limit lower="-2.0" upper="2.0" effort="15" velocity="2.5"/>
  </joint>
  <link name="wrist">
    <inertial>
      <mass value="1.5"/> <origin xyz="0 0.005 0.03"/>
      <inertia ixx="0.005" iyy="0.0045" izz="0.003" ixy="0" ixz="0" iyz="0"/>
    </inertial>
  </link>
  <joint name="wrist_twist" type="revolute">
    <parent link="wrist"/> <child link="hand"/>
    <origin xyz="0 0 0.1"/> <axis xyz="0 0 1"/>
    <limit lower="-3.0" upper="3.0" effort="15" velocity="2.5"/>
  </joint>
  <link name="hand">
    <inertial>
      <mass value="1.0"/> <origin xyz="0.01 0 0.06"/>
      <inertia ixx="0.003" iyy="0.0035" izz="0.0015" ixy="0" ixz="0" iyz="0"/>
    </inertial>
  </link>
</robot>
