"""ROS 2 and ROS 1 bags, through rosbags and SQLite. `salvage` reads what those refuse."""
